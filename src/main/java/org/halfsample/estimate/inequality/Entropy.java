package org.halfsample.estimate.inequality;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.halfsample.table.Phrases;

/**
 * Theil's two indices and Atkinson's. Each is a function of two means: that of the incomes u, taken relative to the
 * full sample's mean so that no power overflows, and that of a term t(u).
 */
final class Entropy implements Formula {
    private final Kind kind;
    private final double[] relative;
    private final double[] terms;

    Entropy(Kind kind) {
        this(kind, new double[0]);
    }

    private Entropy(Kind kind, double[] relative) {
        this.kind = kind;
        this.relative = relative;
        this.terms = Arrays.stream(relative).map(kind::term).toArray();
    }

    /** One of the indices. */
    interface Kind {
        String name();

        boolean takesZero();

        double term(double income);

        /** The index at the mean term and the mean income. */
        Tangent at(double term, double mean);
    }

    /** A value with its derivatives by the two means. */
    record Tangent(double value, double byTerm, double byMean) {}

    @Override
    public Formula on(Ladder full) {
        double mean = full.size() == 1 ? full.income(0) : full.held() / full.people();
        double[] scaled = new double[full.size()];
        Arrays.setAll(scaled, k -> full.income(k) / mean);
        return new Entropy(kind, scaled);
    }

    @Override
    public double value(Ladder ladder, double median) {
        double mean = ladder.mean(relative);
        return mean > 0 ? kind.at(ladder.mean(terms), mean).value() : Double.NaN;
    }

    @Override
    public IntToDoubleFunction influence(Ladder ladder, double median) {
        double term = ladder.mean(terms);
        double mean = ladder.mean(relative);
        Tangent at = kind.at(term, mean);
        return k -> (at.byTerm() * (terms[k] - term) + at.byMean() * (relative[k] - mean)) / ladder.people();
    }

    @Override
    public String objection(double income) {
        if (income > 0 || (income == 0 && kind.takesZero())) {
            return "";
        }
        return kind.name() + " needs " + (kind.takesZero() ? "incomes of 0 or more" : "positive incomes");
    }

    /** The mean of (y/μ) log(y/μ), to which an income of 0 adds nothing. */
    record Theil() implements Kind {
        @Override
        public String name() {
            return "Theil's index";
        }

        @Override
        public boolean takesZero() {
            return true;
        }

        @Override
        public double term(double income) {
            return income == 0 ? 0 : income * Math.log(income);
        }

        @Override
        public Tangent at(double term, double mean) {
            return new Tangent(term / mean - Math.log(mean), 1 / mean, -(term / mean + 1) / mean);
        }
    }

    /** The mean of log(μ/y). */
    record LogDeviation() implements Kind {
        @Override
        public String name() {
            return "the mean log deviation";
        }

        @Override
        public boolean takesZero() {
            return false;
        }

        @Override
        public double term(double income) {
            return Math.log(income);
        }

        @Override
        public Tangent at(double term, double mean) {
            return new Tangent(Math.log(mean) - term, -1, 1 / mean);
        }
    }

    /** One less the power mean of order 1 − ε over the mean. Box and Cox's term keeps the digits near ε = 1. */
    record Atkinson(double aversion) implements Kind {
        @Override
        public String name() {
            return "Atkinson's index with an aversion of " + Phrases.number(aversion);
        }

        @Override
        public boolean takesZero() {
            return aversion < 1;
        }

        @Override
        public double term(double income) {
            double power = 1 - aversion;
            return power == 0 ? Math.log(income) : Math.expm1(power * Math.log(income)) / power;
        }

        @Override
        public Tangent at(double term, double mean) {
            double power = 1 - aversion;
            double kept = Math.exp(power == 0 ? term : Math.log1p(power * term) / power) / mean;
            return new Tangent(1 - kept, -kept / (1 + power * term), kept / mean);
        }
    }
}
