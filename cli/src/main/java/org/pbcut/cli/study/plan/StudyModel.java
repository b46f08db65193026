package org.pbcut.cli.study.plan;

/** A model under the name that the study knows it by, with its absolute path and the digest of its file. */
public record StudyModel(String name, String path, String sha256) {}
