package sootline.input;

/**
 * One fault of a form or a file, and where it lies.
 *
 * @param path such as {@code meter[1].path_length_m}; empty where no one key is at fault
 * @param words the cause and the cure. With a path, they read on from the key's name
 */
public record Problem(String path, String words) {}
