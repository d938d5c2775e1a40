package io.github.verifiedbounds.processor.testing;

import com.google.testing.compile.Compilation;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Loads the classes that a compilation wrote to memory, and then those of its class path. */
final class OutputLoader extends ClassLoader {
  private final Compilation compilation;
  private final List<File> classPath;

  OutputLoader(Compilation compilation, List<File> classPath) {
    super(OutputLoader.class.getClassLoader());
    this.compilation = compilation;
    this.classPath = classPath;
    setDefaultAssertionStatus(true);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream stream = open(name.replace('.', '/') + ".class")) {
      byte[] bytes = stream.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private InputStream open(String path) throws IOException {
    Optional<JavaFileObject> compiled =
        compilation.generatedFile(StandardLocation.CLASS_OUTPUT, path);
    if (compiled.isPresent()) {
      return compiled.get().openInputStream();
    }
    for (File folder : classPath) {
      if (new File(folder, path).isFile()) {
        return Files.newInputStream(new File(folder, path).toPath());
      }
    }
    throw new IOException("no " + path);
  }
}
