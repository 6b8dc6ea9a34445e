/** Writes stored tests, checks, alarms and telemetry as files for people and spreadsheets. */
@NullMarked
package sootline.export;

import org.jspecify.annotations.NullMarked;
