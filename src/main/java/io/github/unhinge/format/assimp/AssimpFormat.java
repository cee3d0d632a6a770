package io.github.unhinge.format.assimp;

import java.util.regex.Pattern;

/** The formats that are left to Assimp. */
enum AssimpFormat {
    FBX("fbx", "kaydara fbx binary|\\s*+; fbx \\d"),
    COLLADA("dae", "\\s*+(<\\?[^>]*+>\\s*+|<!--(?s:.*?)-->\\s*+){0,9}+<collada\\b"),

    /** A 3DS file begins with the main chunk, whose first child is the version or the editor's data. */
    THREE_DS("3ds", "(?s)mm.{4}(\\x02\\x00\\x0a\\x00\\x00\\x00|==)");

    /** Assimp chooses its importer by this. */
    final String extension;

    /** Matches the start of a file, in lower case. */
    final Pattern signature;

    AssimpFormat(String extension, String signature) {
        this.extension = extension;
        this.signature = Pattern.compile(signature);
    }
}
