package sootline.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import sootline.input.Table;

/**
 * One command as its handler sees it. A handler reads its arguments, calls {@code
 * arguments.rejectUnknown()}, and only then acts.
 *
 * @param answer where the handler may add details to the reply
 */
public record Request(Table arguments, String who, ObjectNode answer) {}
