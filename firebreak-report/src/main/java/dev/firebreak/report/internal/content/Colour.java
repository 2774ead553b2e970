package dev.firebreak.report.internal.content;

/** The palette of Okabe and Ito, which colour-blind readers can tell apart, without its pale yellow and with a grey. */
public enum Colour {
    BLUE("#0072b2"),
    VERMILION("#d55e00"),
    GREEN("#009e73"),
    ORANGE("#e69f00"),
    PURPLE("#cc79a7"),
    SKY("#56b4e9"),
    BLACK("#222222"),
    GREY("#8b949e");

    final String code;

    Colour(String code) {
        this.code = code;
    }

    /** Returns the colours in turn, and starts again after the last. */
    public static Colour number(int index) {
        return values()[index % values().length];
    }

    /** Returns the colours in turn without grey, which stands for what is compared against. */
    public static Colour besideGrey(int index) {
        return number(index % (values().length - 1));
    }
}
