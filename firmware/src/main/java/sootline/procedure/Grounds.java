package sootline.procedure;

import java.util.List;
import sootline.procedure.rule.Doubt;
import sootline.procedure.witness.Stretch;

/**
 * What a verdict rests on.
 *
 * @param fromS when the test began
 * @param judged the stretches whose smoke counts, in time order
 * @param doubts of the engine's side; those of the meters are found in one place for all
 */
public record Grounds(double fromS, List<Stretch> judged, List<Doubt> doubts) {}
