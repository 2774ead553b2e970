package dev.firebreak.report;

import dev.firebreak.InputException;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.report.internal.results.AssessmentDescription;
import org.jspecify.annotations.Nullable;

/** What the report of an assessment shows beside its measures. Immutable. */
public final class AssessmentView {
    private final AssessmentDescription.Choices choices;

    private AssessmentView(AssessmentDescription.Choices choices) {
        this.choices = choices;
    }

    /** Returns the ten leading nodes, and no groups or disease. */
    public static AssessmentView defaults() {
        return new AssessmentView(new AssessmentDescription.Choices(10, null, null, false));
    }

    /** Returns a copy that lists so many nodes in the summary and the JSON. */
    public AssessmentView withTop(int count) {
        if (count < 0) {
            throw new InputException(Setting.TOP + " must be 0 or more, not " + count);
        }
        return new AssessmentView(
                new AssessmentDescription.Choices(count, choices.groupBy(), choices.disease(), choices.listsCurves()));
    }

    /** Returns a copy that adds up the shares by a node attribute. */
    public AssessmentView withGroups(String attribute) {
        return new AssessmentView(
                new AssessmentDescription.Choices(choices.top(), attribute, choices.disease(), choices.listsCurves()));
    }

    /** Returns a copy that places a disease on the curves, by its infection rate for each unit of weight and its recovery rate. */
    public AssessmentView withDisease(double beta, double delta) {
        if (!(beta > 0 && delta > 0)) {
            throw new InputException(Setting.BETA + " and " + Setting.DELTA + " must be above 0");
        }
        return new AssessmentView(new AssessmentDescription.Choices(
                choices.top(), choices.groupBy(), new AssessmentDescription.Rates(beta, delta), choices.listsCurves()));
    }

    /** Returns a copy whose JSON lists the points of both curves. */
    public AssessmentView withCurves() {
        return new AssessmentView(
                new AssessmentDescription.Choices(choices.top(), choices.groupBy(), choices.disease(), true));
    }

    AssessmentDescription.Choices choices() {
        return choices;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AssessmentView that && choices.equals(that.choices);
    }

    @Override
    public int hashCode() {
        return choices.hashCode();
    }
}
