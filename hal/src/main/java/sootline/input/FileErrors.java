package sootline.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Turns a failed file operation into an error that names the cause and the cure. */
public final class FileErrors {
  private FileErrors() {}

  public static BadInput explain(Path file, IOException error) {
    return new BadInput(file + ": " + causeAndCure(file, error), error);
  }

  private static String causeAndCure(Path file, IOException error) {
    if (error instanceof NoSuchFileException) {
      return "no such file or folder; check the path";
    }
    if (error instanceof AccessDeniedException) {
      return "permission denied; run as its owner, or change its permissions";
    }
    if (error instanceof FileAlreadyExistsException) {
      return "a file of that name exists; choose another path";
    }
    String cause = error instanceof FileSystemException e ? e.getReason() : error.getMessage();
    if (Files.isDirectory(file) && String.valueOf(cause).contains("directory")) {
      return "is a folder; name a file";
    }
    return cause + "; check the path, and that the disk is writable and has room";
  }
}
