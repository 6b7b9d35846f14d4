package org.gradle.api.internal.tasks.compile.incremental;

import org.gradle.api.internal.tasks.compile.incremental.recomp.PreviousCompilationData;
import org.gradle.api.internal.tasks.compile.incremental.recomp.RecompilationSpec;

public class RecompilationNotNecessary {

  public RecompilationNotNecessary(PreviousCompilationData data, RecompilationSpec spec) {}

  public boolean getDidWork() {
    throw new UnsupportedOperationException();
  }
}
