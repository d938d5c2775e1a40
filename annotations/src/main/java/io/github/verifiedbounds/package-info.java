/**
 * Annotations that state numeric claims, which the Verified Bounds processor proves while the
 * compiler runs. Start at {@link io.github.verifiedbounds.Bound}.
 */
package io.github.verifiedbounds;
