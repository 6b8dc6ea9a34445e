package sootline.procedure;

import java.util.List;
import sootline.procedure.key.Key;

/**
 * The keys by which a procedure serves a queue of vehicles.
 *
 * @param names those by which a vehicle is found again
 * @param ofTheVehicle those that come back with it
 * @param ofTheShop those that are entered once, for every vehicle
 * @param ofTheInspector those that stay with the person
 */
public record Lane(
    List<Key<?>> names,
    Key<String> vin,
    List<Key<?>> ofTheVehicle,
    List<Key<?>> ofTheShop,
    List<Key<?>> ofTheInspector) {}
