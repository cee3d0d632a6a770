package io.github.unhinge.move.script;

import io.github.unhinge.camera.RefusedException;
import io.github.unhinge.camera.Viewport;
import io.github.unhinge.io.FileNames;
import io.github.unhinge.io.IoErrorText;
import io.github.unhinge.move.Command;
import io.github.unhinge.text.Encodings;
import io.github.unhinge.text.Quote;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * Lines of commands, and where they came from.
 *
 * @param name what to call the script in a message
 */
public record Script(String name, List<String> lines) {
    private static final int MAX_BYTES = 64 << 20;

    public static Script read(Path file) throws ScriptException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(FileNames.text(file), in);
        } catch (IOException failure) {
            throw new ScriptException(FileNames.text(file), IoErrorText.of(failure));
        }
    }

    public static Script read(String name, InputStream in) throws ScriptException {
        try {
            byte[] bytes = Encodings.asciiCompatible(in).readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new ScriptException(name, "the script is larger than the limit of 64 MiB");
            }
            return new Script(
                    name, Encodings.decode(bytes, 0, bytes.length).lines().toList());
        } catch (IOException failure) {
            throw new ScriptException(name, IoErrorText.of(failure));
        }
    }

    /**
     * Hands each command in turn to a target, and stops at the first that cannot be read or that the target refuses
     * with a {@link RefusedException}.
     */
    public void run(Viewport defaultSize, Consumer<Command> target) throws ScriptException {
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            try {
                Syntax.parse(line, defaultSize).forEach(target);
            } catch (RefusedException refusal) {
                throw new ScriptException(
                        name + ": line " + (i + 1),
                        Quote.of(line.strip().replace('\t', ' ')) + ": " + refusal.getMessage());
            }
        }
    }
}
