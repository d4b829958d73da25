package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.halfsample.design.Center;
import org.halfsample.design.Complements;
import org.halfsample.design.Method;
import org.halfsample.design.sample.SampleStructure;
import org.halfsample.design.scheme.Generated;
import org.halfsample.design.scheme.Replicates;
import org.halfsample.design.scheme.Scheme;
import org.halfsample.design.scheme.VarianceRule;
import org.halfsample.matrix.HalfSampleMatrix;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/** The replicates and the variance rule in a design file. */
final class ReplicatesJson {
    private ReplicatesJson() {}

    static void write(Replicates replicates, ObjectNode json) {
        VarianceRule rule = replicates.rule();
        Method method = replicates.method();
        json.put("method", method == null ? null : Phrases.keyword(method))
                .put("center", Phrases.keyword(rule.center()))
                .put("df", rule.degreesOfFreedom());
        if (replicates instanceof Replicates.OfColumns supplied) {
            SuppliedJson.write(supplied, json);
        } else if (replicates instanceof Replicates.OfUnits generated) {
            Scheme scheme = generated.scheme();
            json.put("fay", scheme.fay())
                    .put("complements", Phrases.keyword(scheme.complements()))
                    .put("bothDirections", scheme.bothDirections())
                    .put("count", scheme.count())
                    .put("seed", scheme.seed());
            if (scheme.byDefault()) {
                json.put("byDefault", true);
            }
            HalfSampleMatrix matrix = scheme.matrix();
            if (matrix != null) {
                MatrixJson.write(matrix, json.putObject("matrix"));
            }
        }
    }

    static Replicates read(Field json, @Nullable SampleStructure structure, int version) {
        Center center = json.get("center").choice(Center.class);
        double df = json.get("df")
                .require(json.get("df").number() >= 1, "is below 1")
                .number();
        if (structure == null) {
            return SuppliedJson.read(json, center, df);
        }
        json.require(structure.contrasts() + structure.centred().size() > 0, "has no strata to be made from");
        Scheme scheme = scheme(json, structure, version);
        json.require(structure.centred().isEmpty() || scheme.method() == Method.JKN, "cannot centre a PSU");
        Generated generated = scheme.generate(structure);
        return new Replicates.OfUnits(
                scheme,
                generated.factors(),
                new VarianceRule(generated.coefficients(), center, scheme.complements(), df));
    }

    private static Scheme scheme(Field json, SampleStructure structure, int version) {
        Method method = json.get("method").choice(Method.class);
        HalfSampleMatrix matrix =
                method.isHalfSample() || method == Method.SDR ? MatrixJson.read(json.get("matrix"), version) : null;
        if (matrix != null && method.isHalfSample()) {
            json.get("matrix").require(matrix.labels().size() == structure.contrasts(), "does not fit the strata");
        }
        Complements complements = json.get("complements").choice(Complements.class);
        int count = json.get("count").whole(method == Method.BOOTSTRAP ? 2 : 0, HalfSampleMatrix.MAX_REPLICATES);
        json.require(
                count != 1 && (complements == Complements.NONE || method.isHalfSample()), "contradicts its method");
        return new Scheme(
                method,
                json.get("fay").fraction(),
                complements,
                json.get("bothDirections").truth(),
                count,
                json.get("seed").whole(),
                matrix,
                json.has("byDefault") && json.get("byDefault").truth());
    }
}
