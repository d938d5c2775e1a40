/** The report folder: a page for reviewers, a file for tools, and the Coq files. */
@NullMarked
package io.github.verifiedbounds.processor.internal.report;

import org.jspecify.annotations.NullMarked;
