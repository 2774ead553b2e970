package dev.firebreak.papers;

/**
 * One number or claim of a paper, beside ours.
 *
 * @param item the table, figure or equation that it belongs to
 * @param paper what the paper reports, in our words
 * @param ours what this run gave
 * @param verdict whether the two agree
 */
record Finding(String item, String paper, String ours, Verdict verdict) {
    enum Verdict {
        HOLDS("yes", "confirmed"),
        PARTLY("in part", "partly confirmed"),
        FAILS("no", "not confirmed"),
        UNTESTED("not tested", "not tested");

        private final String answer;
        private final String participle;

        Verdict(String answer, String participle) {
            this.answer = answer;
            this.participle = participle;
        }

        /** Returns the answer to "Does it hold?". */
        String answer() {
            return answer;
        }

        String participle() {
            return participle;
        }
    }
}
