package org.halfsample.design;

import java.util.List;
import org.halfsample.design.known.Recognition;
import org.halfsample.table.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A design that the names of a file's columns suggest. Only names are looked at, so check it against the survey's
 * documentation. A column that it lacks is an empty text.
 *
 * <pre>{@code
 * List<DesignProposal> proposals = DesignProposal.of(data.schema());
 * }</pre>
 *
 * @param survey the survey that names its columns so; empty if they only have the usual names
 * @param weight the full-sample weight
 * @param preset the preset that finds the replicate weights; null if there is none
 * @param prefix the prefix of replicate weights whose method is unknown
 * @param strata the strata
 * @param psu the PSUs
 * @param zones whether those two are jackknife zones and their indicator
 * @param countries the column that tells apart the independent samples of an international survey
 * @param advice what else a user of this survey must know, in sentences
 */
public record DesignProposal(
        String survey,
        String weight,
        @Nullable Preset preset,
        String prefix,
        String strata,
        String psu,
        boolean zones,
        String countries,
        String advice) {
    /**
     * Recognises a known survey or, failing that, columns with the usual names.
     *
     * @param data the columns of a file
     * @return a proposal for each weight and each way to get standard errors; none if nothing is recognised
     */
    public static List<DesignProposal> of(Schema data) {
        return new Recognition(data).proposals();
    }
}
