/** Parquet files, through Apache Parquet's decoders and without Hadoop. */
@NullMarked
package org.halfsample.file.parquet;

import org.jspecify.annotations.NullMarked;
