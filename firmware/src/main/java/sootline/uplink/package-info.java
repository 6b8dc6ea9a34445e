/**
 * Delivers the outbox to an MQTT broker in order, publishes the unit's health, and takes commands
 * from the broker.
 */
@NullMarked
package sootline.uplink;

import org.jspecify.annotations.NullMarked;
