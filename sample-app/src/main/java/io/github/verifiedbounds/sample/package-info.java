/** Flight guidance for a small jet: every number that matters carries a claim that javac proves. */
package io.github.verifiedbounds.sample;
