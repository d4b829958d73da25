package org.knime.core.webui.node.dialog.defaultdialog.widget.updates;

public class NoopMaxValidationProvider {}
