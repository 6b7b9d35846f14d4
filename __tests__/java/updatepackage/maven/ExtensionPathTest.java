package updatepackage.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtensionPathTest {

  private static final String SETTING = "maven.ext.class.path=";
  private static final String FLAG = "-D" + SETTING;
  private static final String CONFIG = "project/.mvn/maven.config";
  private static final String OURS = "earlier.jar" + File.pathSeparator + "session/update-package.jar";

  @TempDir
  Path folder;

  private final Properties variables = new Properties();
  private final List<String> jvmFlags = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private String mavenArgs = "";

  @BeforeEach
  void setVariables() {
    variables.setProperty("maven.version", "4.0.0");
    variables.setProperty("maven.multiModuleProjectDirectory", folder.resolve("project").toString());
    variables.setProperty("user.home", folder.resolve("home").toString());
  }

  private void write(String file, String text) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), text);
  }

  private void assertEntries(String... paths) throws IOException {
    assertEquals(
      List.of(paths),
      new ExtensionPath(List.of(OURS), variables).entries(jvmFlags, Map.of("MAVEN_ARGS", mavenArgs), words)
    );
  }

  @Test
  void eachSourceReplacesTheWeakerOnes() throws IOException {
    assertEntries();
    write("project/.mvn/maven-system.properties", SETTING + "system.jar");
    assertEntries("system.jar");
    jvmFlags.add(FLAG + "jvm=1.jar");
    assertEntries("jvm=1.jar");
    write("home/.m2/maven-user.properties", SETTING + "home.jar");
    assertEntries("home.jar");
    write("project/.mvn/maven-user.properties", SETTING + "project.jar");
    assertEntries("project.jar");
    write(CONFIG, FLAG + "config.jar");
    assertEntries("config.jar");
    mavenArgs = FLAG + "first.jar -B " + FLAG + "last.jar";
    assertEntries("last.jar");
    words.addAll(List.of("--define", SETTING + "my word.jar"));
    assertEntries("my word.jar");
    words.add(FLAG);
    assertEntries();
  }

  @Test
  void maven3ReadsNoProperties() throws IOException {
    write("project/.mvn/maven.properties", SETTING + "a.jar");
    assertEntries("a.jar");
    variables.setProperty("maven.version", "3.9.9");
    assertEntries();
  }

  @Test
  void ourOwnValueReplacesNothing() throws IOException {
    jvmFlags.addAll(List.of(FLAG + "a.jar", FLAG + OURS));
    mavenArgs = FLAG + OURS;
    assertEntries("a.jar");
  }

  @Test
  void emptyEntriesAndAnotherCopyOfOursAreLeftOut() throws IOException {
    mavenArgs = FLAG + String.join(File.pathSeparator, "b.jar", "", "other/update-package.jar", "a.jar");
    assertEntries("b.jar", "a.jar");
  }

  @Test
  void aDefinitionHasManySpellings() throws IOException {
    for (String option : List.of("-D", "-D ", "-D\n", "--define ", "--define=")) {
      write(CONFIG, "-B\n" + option + SETTING + "a.jar\r\n-q");
      assertEntries("a.jar");
    }
    write(CONFIG, "\"" + FLAG + "a.jar\"");
    assertEntries("a.jar");
    write(CONFIG, FLAG + "\"my libs/a.jar\"");
    assertEntries("my libs/a.jar");
  }

  @Test
  void commentsAndSimilarNamesDefineNothing() throws IOException {
    write(CONFIG, FLAG + "a.jar\n  # " + FLAG + "comment.jar\n-Dmy." + SETTING + "similar.jar");
    assertEntries("a.jar");
  }

  @Test
  void knownVariablesAreExpanded() throws IOException {
    variables.setProperty("name", "$1");
    write(CONFIG, FLAG + "${session.rootDirectory}/${name}/${unknown}.jar");
    assertEntries(folder.resolve("project") + "/$1/${unknown}.jar");
  }
}
