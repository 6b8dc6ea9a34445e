package sootline.procedure.dynamometer;

/** The engine at one instant, with the last reading of a channel that has no new one. */
record Sample(double timeS, double speedRpm, boolean open, boolean closed) {}
