package io.github.verifiedbounds.runtime.internal.prover;

import io.github.verifiedbounds.runtime.internal.goal.Inequality;
import io.github.verifiedbounds.runtime.internal.term.Term;

/**
 * What must hold for an operation to have a value.
 *
 * @param inequality the requirement
 * @param operation the subterm that makes it
 * @param reason what is wrong where it fails
 * @param necessary false if the operation may have a value even where the requirement fails
 */
record Duty(Inequality inequality, Term operation, String reason, boolean necessary) {}
