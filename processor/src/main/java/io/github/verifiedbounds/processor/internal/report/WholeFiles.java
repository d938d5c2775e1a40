package io.github.verifiedbounds.processor.internal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Writes files so that a reader sees the old content or the new, and never a part. */
public final class WholeFiles {
  private WholeFiles() {}

  /** Replaces a file, creating its folder if need be. */
  public static void write(Path file, String content) throws IOException {
    write(Map.of(file, content));
  }

  /** Replaces files. None is touched until all the new contents are on the disk. */
  static void write(Map<Path, String> contents) throws IOException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, String> entry : contents.entrySet()) {
        Path file = entry.getKey().toAbsolutePath();
        if (Files.isDirectory(file)) {
          throw new FileSystemException(file.toString(), null, "a folder is in the way");
        }
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        // Not createTempFile, whose files only their owner may read.
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        drafts.put(file, draft);
        Files.write(
            draft,
            entry.getValue().getBytes(StandardCharsets.UTF_8),
            StandardOpenOption.CREATE_NEW);
      }
      for (Map.Entry<Path, Path> entry : drafts.entrySet()) {
        Files.move(entry.getValue(), entry.getKey(), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      for (Path draft : drafts.values()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Says in plain words why a file could not be written. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException blocked) {
      return blocked.getFile() + " is a file, not a folder";
    }
    return failure instanceof NoSuchFileException
        ? "no file can be created there"
        : String.valueOf(failure.getMessage());
  }
}
