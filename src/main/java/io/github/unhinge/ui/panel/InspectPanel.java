package io.github.unhinge.ui.panel;

/** Styles, the section, the measurements and the holes. */
final class InspectPanel extends Form {
    InspectPanel(PanelContext context) {
        super(context, "insets 10 12 10 12, wrap", "[0:0,grow,fill]");
        add(new SectionForm(context));
        add(new MeasurementsForm(context), "growy, pushy");
        add(new HolesForm(context));
        add(new StyleForm(context));
    }
}
