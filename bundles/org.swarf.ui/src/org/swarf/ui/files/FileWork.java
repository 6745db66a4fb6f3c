package org.swarf.ui.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.swarf.control.FileLookup;
import org.swarf.model.FileMoves;
import org.swarf.text.Phrase;

/** Copies, renames and protects files. Nothing is ever overwritten. */
public final class FileWork {
  private static final Set<PosixFilePermission> WRITING =
      Set.of(
          PosixFilePermission.OWNER_WRITE,
          PosixFilePermission.GROUP_WRITE,
          PosixFilePermission.OTHERS_WRITE);

  private FileWork() {}

  /** Whether nobody may write a file, which Swarf heeds even for an administrator. */
  public static boolean isProtected(Path file) throws IOException {
    return Files.isRegularFile(file)
        && (Files.getFileAttributeView(file, PosixFileAttributeView.class) == null
            ? !Files.isWritable(file)
            : Collections.disjoint(Files.getPosixFilePermissions(file), WRITING));
  }

  static void protect(Path file, boolean wanted) throws IOException {
    if (!(wanted ? file.toFile().setWritable(false, false) : file.toFile().setWritable(true))) {
      throw new IOException(
          Phrase.of("The protection of {0} cannot be changed: permission is denied.", file));
    }
  }

  /** A control's file names have no letter case, so a name is taken in any. */
  public static void requireFree(Path file) throws IOException {
    if (FileLookup.in(file.getParent(), file.getFileName().toString()).isPresent()) {
      throw new IOException(
          Phrase.of("{0} is already there. Choose another name.", file.getFileName()));
    }
  }

  /** Refuses a protected file, and a folder that holds one. */
  static void requireUnprotected(Path path) throws IOException {
    for (Path each : tree(path)) {
      if (!Files.isSymbolicLink(each) && isProtected(each)) {
        throw new IOException(Phrase.of("{0} is protected. Lift its protection first.", each));
      }
    }
  }

  /** A file, or a folder before all that it holds. Links are not followed. */
  static List<Path> tree(Path path) throws IOException {
    try (Stream<Path> all = Files.walk(path)) {
      return all.toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** A free name in a folder: the file's own, else one with a number before its extension. */
  static Path freeName(Path folder, String name) {
    String free = name;
    for (int i = 2; FileLookup.in(folder, free).isPresent(); i++) {
      free = name.replaceFirst("(?<=.)(\\.[^.]*)?$", "-" + i + "$1");
    }
    return folder.resolve(free);
  }

  /** The copy is not protected. */
  static void copy(Path from, Path to) throws IOException {
    requireFree(to);
    for (Path each : tree(from)) {
      Path copy = Files.copy(each, to.resolve(from.relativize(each)), LinkOption.NOFOLLOW_LINKS);
      if (!Files.isSymbolicLink(copy) && isProtected(copy)) {
        protect(copy, false);
      }
    }
  }

  static void rename(Path from, Path to) throws IOException {
    requireUnprotected(from);
    if (!from.toString().equalsIgnoreCase(to.toString())) {
      requireFree(to);
    }
    FileMoves.rename(from, to);
  }

  /** Moves a file or a folder, to another disk as well. The old goes only when the new is whole. */
  static void move(Path from, Path to) throws IOException {
    try {
      Files.move(from, to);
    } catch (DirectoryNotEmptyException otherDisk) {
      List<Path> all = tree(from);
      for (Path each : all) {
        Files.copy(
            each,
            to.resolve(from.relativize(each)),
            LinkOption.NOFOLLOW_LINKS,
            StandardCopyOption.COPY_ATTRIBUTES);
      }
      for (int i = all.size() - 1; i >= 0; i--) {
        Files.delete(all.get(i));
      }
    }
  }
}
