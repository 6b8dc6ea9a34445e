package sootline.report;

import java.util.List;

/**
 * Where a stack's report has its readings from.
 *
 * @param source such as {@code unit gen-1}, or a file's name
 * @param hasChecks whether the monitor's daily checks would be on record with them
 * @param notes what had to be assumed or left out
 */
public record StackOrigin(
    String source, boolean simulated, boolean hasChecks, List<String> notes) {}
