package org.halfsample.estimate;

import java.util.Map;

/**
 * What one imputation gives.
 *
 * @param groups each statistic in each group
 * @param rests the same of all the other groups that a group is compared with, under that group's key; empty unless
 *     it is compared with the rest
 */
record Findings(Map<ResultKey, Finding> groups, Map<ResultKey, Finding> rests) {}
