package io.github.unhinge.workspace.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.unhinge.camera.Vec3;
import io.github.unhinge.view.setting.Setting;
import io.github.unhinge.view.setting.SettingType;
import io.github.unhinge.view.setting.SettingValues;
import java.util.List;

/** Some declared settings as a JSON object. A key that is absent has its default. */
final class SettingsJson {
    private SettingsJson() {}

    static void write(ObjectNode json, List<Setting<?>> settings, SettingValues values) {
        settings.forEach(setting -> write(json, setting, values));
    }

    /** Returns {@code others}, with these settings as the object has them. */
    static SettingValues read(JsonField json, List<Setting<?>> settings, SettingValues others) {
        SettingValues values = others;
        for (Setting<?> setting : settings) {
            values = read(json, setting, values);
        }
        return values;
    }

    private static <T> void write(ObjectNode json, Setting<T> setting, SettingValues values) {
        List<String> path = pathOf(setting);
        ObjectNode parent = json;
        for (String key : path.subList(0, path.size() - 1)) {
            parent = parent.withObjectProperty(key);
        }
        Object plain = setting.type().encoder().apply(values.get(setting)).orElse(null);
        parent.putPOJO(
                path.get(path.size() - 1), plain instanceof Vec3 vector ? WorkspaceFormat.toJson(vector) : plain);
    }

    private static <T> SettingValues read(JsonField json, Setting<T> setting, SettingValues values) {
        JsonField field = json;
        for (String key : pathOf(setting)) {
            field = field.isMissing() ? field : field.get(key);
        }
        return values.with(setting, field.orElse(setting.defaultValue(), found -> decode(found, setting.type())));
    }

    private static <T> T decode(JsonField field, SettingType<T> type) {
        return type.absent()
                .filter(absent -> field.node().isNull())
                .orElseGet(() -> type.decoder()
                        .apply(
                                switch (type.plainType()) {
                                    case BOOLEAN -> field.asBoolean();
                                    case NUMBER -> field.asNumber();
                                    case COUNT -> field.asCount();
                                    case TEXT -> field.asText();
                                    case VECTOR -> field.asVector();
                                }));
    }

    private static List<String> pathOf(Setting<?> setting) {
        return List.of(setting.key().split("\\.", -1));
    }
}
