package dev.firebreak.internal.inference;

import org.jspecify.annotations.Nullable;

/** The rates, periods and chances that follow from one value of each unknown. Immutable. */
final class Values {
    /** A chance of import of 1 would make the odds of one infinite. */
    private static final double NEARLY_SURE = 1 - 1e-12;

    /** The unknowns, in the order of their names. */
    final double[] numbers;

    /** The infection rate of each layer, or of all. */
    final double[] rates;

    final double outside;
    final double imported;
    final double logNotImported;
    final double logImportOdds;
    final @Nullable Stay latent;
    final Stay infectious;
    final @Nullable Stay onsetDelay;
    final double now;

    /** This is 0 without a line list. */
    final double reported;

    final double logListed;
    final double logUnlisted;

    /** By the stages of {@link HostEvidence}. */
    final double[] logPositive = new double[HostEvidence.PAST_LATENT + 1];

    final double[] logNegative = new double[HostEvidence.PAST_LATENT + 1];

    Values(Disease disease, double[] numbers, double now) {
        this.numbers = numbers;
        this.now = now;
        rates = disease.rates(numbers);
        outside = disease.outside(numbers);
        imported = Math.min(NEARLY_SURE, disease.imported(numbers));
        logNotImported = -Logs.dose(imported);
        logImportOdds = Logs.log(imported) - logNotImported;
        latent = disease.latent(numbers);
        infectious = disease.infectious(numbers);
        onsetDelay = disease.onsetDelay();
        reported = disease.reported(numbers);
        logListed = Logs.log(reported);
        logUnlisted = Logs.log(1 - reported);
        for (int stage = 0; stage <= HostEvidence.PAST_LATENT; stage++) {
            double positive = disease.chanceOfPositive(stage, numbers);
            logPositive[stage] = Logs.log(positive);
            logNegative[stage] = Logs.log(1 - positive);
        }
    }

    /** Returns the latent period of a case of some origin, or null if it has none. */
    @Nullable
    Stay latent(Course.Origin origin) {
        return origin.isContact() ? latent : null;
    }

    /** Returns the mean time from an infection to the next, roughly. Where nobody recovers, some span stands in for the infectious period. */
    double generation(double span) {
        return Math.min(
                span,
                (latent == null ? 0 : latent.mean())
                        + (infectious.mean() < Limits.OPEN ? infectious.mean() : span / 5) / 2);
    }
}
