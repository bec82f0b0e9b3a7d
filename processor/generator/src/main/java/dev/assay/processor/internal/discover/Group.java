package dev.assay.processor.internal.discover;

import com.palantir.javapoet.ClassName;
import java.util.List;

/** The types that share a pair of entry points: those of one package or one holder. */
public record Group(ClassName assertions, ClassName check, List<Target> targets) {}
