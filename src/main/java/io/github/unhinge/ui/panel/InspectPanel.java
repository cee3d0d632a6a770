package io.github.unhinge.ui.panel;

/** Any comparison or check, styles, the section, the measurements and the holes. */
final class InspectPanel extends Form {
    InspectPanel(PanelContext context) {
        super(context, "insets 10 12 10 12, wrap", "[0:0,grow,fill]");
        StudyForm study = new StudyForm(context);
        onRefresh(() -> study.setVisible(toolbox.studies().request() != null));
        add(study, "growy, pushy");
        add(new SectionForm(context));
        add(new MeasurementsForm(context), "growy, pushy");
        add(new HolesForm(context));
        add(new StyleForm(context));
    }
}
