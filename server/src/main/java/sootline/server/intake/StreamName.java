package sootline.server.intake;

/** A stream, under the id that its unit publishes with. */
record StreamName(String device, String stream) {}
