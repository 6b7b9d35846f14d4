package org.gradle.api.internal.tasks.compile.incremental.recomp;

public class RecompilationSpec {}
