package org.ratedocket.application.filing;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.ratedocket.application.adjustment.Allowance;
import org.ratedocket.domain.filing.Statement;
import org.ratedocket.domain.filing.Status;

/**
 * What the authority decided on a version. It never changes, and the company may read all of it.
 *
 * @param versionSha256 the seal of the version, which names the parties and holds what was claimed
 * @param allowance only where the version is approved with adjustments
 */
public record Decision(
    UUID filing,
    String reference,
    int version,
    String versionSha256,
    Status outcome,
    Statement statement,
    @Nullable Allowance allowance) {}
