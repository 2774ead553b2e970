package dev.firebreak.equations;

/**
 * The closed forms of Xia, Liu, Chen and Yuan for SIS from an infected share i₀, with k = ⟨k⟩ and k2 = ⟨k²⟩. Their Eqs. 11 and 12
 * are given as printed; they match no method when δ is above 0.
 */
public final class GrowthFormulas {
    private GrowthFormulas() {}

    /** Returns Eq. 4, the exact prevalence under the homogeneous method, on both sides of the threshold. */
    public static double logistic(double beta, double delta, double k, double i0, double time) {
        double rate = beta * k - delta;
        // Written with the decaying exponential on each side, so that it cannot overflow.
        return rate > 0
                ? i0 / (Math.exp(-rate * time) + i0 * beta * k * ramp(-rate, time))
                : i0 * Math.exp(rate * time) / (1 + i0 * beta * k * ramp(rate, time));
    }

    /** Returns Eq. 5, exponential decay or growth, which holds while the prevalence is small. */
    public static double exponential(double beta, double delta, double k, double i0, double time) {
        return i0 * Math.exp((beta * k - delta) * time);
    }

    /** Returns their growth rate, (β·k2 − (β + δ)·k + δ)/k. */
    public static double xiaGrowthRate(double beta, double delta, double k, double k2) {
        return (beta * k2 - (beta + delta) * k + delta) / k;
    }

    /** Returns Eq. 11, the early prevalence among the nodes of one degree. */
    public static double earlyInClass(
            double beta, double delta, double k, double k2, double degree, double i0, double time) {
        return i0 * (1 + (beta * degree - delta) * ramp(xiaGrowthRate(beta, delta, k, k2), time));
    }

    /**
     * Returns Eq. 12, the early prevalence, which with δ = 0 is Eq. 16. That grows at the rate of early SI under the degree
     * method with the excess degree. Its new cases are k/(k − 1) times as many, as its first cases have all their links free.
     */
    public static double early(double beta, double delta, double k, double k2, double i0, double time) {
        return earlyInClass(beta, delta, k, k2, k, i0, time);
    }

    /** Returns (exp(rate·time) − 1)/rate. */
    private static double ramp(double rate, double time) {
        return rate == 0 ? time : Math.expm1(rate * time) / rate;
    }
}
