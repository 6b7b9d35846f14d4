package updatepackage.maven;

import com.google.inject.Module;
import java.io.File;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.maven.eventspy.EventSpy;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.scope.internal.MojoExecutionScope;
import org.apache.maven.execution.scope.internal.MojoExecutionScopeModule;
import org.apache.maven.session.scope.internal.SessionScope;
import org.apache.maven.session.scope.internal.SessionScopeModule;
import org.codehaus.plexus.DefaultPlexusContainer;
import org.codehaus.plexus.classworlds.realm.ClassRealm;
import org.eclipse.sisu.plexus.PlexusAnnotatedBeanModule;
import org.eclipse.sisu.plexus.PlexusBeanModule;
import org.eclipse.sisu.plexus.PlexusXmlBeanModule;
import org.eclipse.sisu.space.BeanScanning;
import org.eclipse.sisu.space.ClassSpace;
import org.eclipse.sisu.space.URLClassSpace;
import updatepackage.host.HostJvm;
import updatepackage.host.Reflection;
import updatepackage.host.SessionFolder;

/**
 * Maven takes one maven.ext.class.path. Ours holds the user's entries as far as the step could know them, and this
 * loads any others before the build starts.
 */
public final class UsersExtensions implements EventSpy {

  /** Maven has made its list of spies by now, so these hear from us. */
  private List<EventSpy> spies = new ArrayList<>();
  /** The values that the step gave the path. */
  private List<String> ours = new ArrayList<>();

  @Override
  public void init(Context context) throws Exception {
    SessionFolder session = new SessionFolder(MavenBuild.sessionFolder());
    try {
      if (!session.settings.has("extension-path")) return;
      ours = session.settings.all("extension-path");
      SplitDefinition.mend(System.getProperties(), ours);
      SplitDefinition.mend((Properties) context.getData().get("systemProperties"), ours);
      spies = load(context.getData(), session.settings.all("word"));
    } catch (Exception | LinkageError failure) {
      String problem =
        "Your maven.ext.class.path was not loaded (" +
        failure +
        "). Set it in MAVEN_OPTS before the update-package step.";
      MavenBuild.say(problem);
      session.recordProblem(System.getProperty("user.dir"), problem);
    }
    for (EventSpy spy : spies) spy.init(context);
  }

  @Override
  public void onEvent(Object event) throws Exception {
    // Maven 4 fills this from a copy that no spy is shown.
    if (event instanceof MavenExecutionRequest) SplitDefinition.mend(
      ((MavenExecutionRequest) event).getSystemProperties(),
      ours
    );
    for (EventSpy spy : spies) spy.onEvent(event);
  }

  @Override
  public void close() throws Exception {
    for (EventSpy spy : spies) spy.close();
  }

  /** Returns the new spies. */
  private List<EventSpy> load(Map<String, Object> context, List<String> words) throws Exception {
    List<URL> missing = missingEntries(context, words);
    if (missing.isEmpty()) return new ArrayList<>();

    DefaultPlexusContainer container = (DefaultPlexusContainer) context.get("plexus");
    ClassRealm realm = container.getContainerRealm();
    List<EventSpy> known = new ArrayList<>(container.lookupList(EventSpy.class));
    missing.forEach(realm::addURL);
    // The one constructor that these modules have in both Maven 3 and 4 is not public in both.
    container.addPlexusInjector(
      scannersOf(missing, realm, container.getContext().getContextData()),
      (Module) Reflection.create(SessionScopeModule.class, container.lookup(SessionScope.class)),
      (Module) Reflection.create(MojoExecutionScopeModule.class, container.lookup(MojoExecutionScope.class))
    );
    List<EventSpy> spies = new ArrayList<>(container.lookupList(EventSpy.class));
    spies.removeAll(known);
    return spies;
  }

  private List<URL> missingEntries(Map<String, Object> context, List<String> words) throws Exception {
    Properties variables = new Properties();
    variables.putAll(System.getProperties());
    for (String kind : new String[] { "systemProperties", "userProperties" }) {
      if (context.get(kind) instanceof Map) variables.putAll((Map<?, ?>) context.get(kind));
    }
    ExtensionPath path = new ExtensionPath(ours, variables);
    List<File> wanted = new ArrayList<>();
    for (String entry : path.entries(HostJvm.flags(), System.getenv(), words))
      wanted.add(new File(entry).getCanonicalFile());
    // With a variable that Maven does not tell us, an entry names no file.
    wanted.removeIf(entry -> !entry.exists());
    // Maven has put all of the path that it took beside our own jar.
    for (URL loaded : ((ClassRealm) UsersExtensions.class.getClassLoader()).getURLs()) {
      wanted.remove(new File(loaded.toURI()).getCanonicalFile());
    }
    List<URL> missing = new ArrayList<>();
    for (File entry : wanted) missing.add(entry.toURI().toURL());
    return missing;
  }

  private static List<PlexusBeanModule> scannersOf(List<URL> entries, ClassRealm realm, Map<?, ?> variables) {
    ClassSpace part = new URLClassSpace(realm, entries.toArray(new URL[0]));
    // Lookups see only the components whose origin has the name of a realm that they know.
    ClassSpace named = Reflection.proxy(ClassSpace.class, (self, method, arguments) ->
      method.getName().equals("toString") ? realm.toString() : Reflection.forward(part, method, arguments)
    );
    return Arrays.asList(
      new PlexusXmlBeanModule(named, variables),
      new PlexusAnnotatedBeanModule(named, variables, BeanScanning.INDEX)
    );
  }
}
