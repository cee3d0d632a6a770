/** The one table of actions that feeds menus, toolbar, keys and help. */
@NullMarked
package io.github.unhinge.ui.action;

import org.jspecify.annotations.NullMarked;
