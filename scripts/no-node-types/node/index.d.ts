// Stands in for Node's types where a library asks for them, so `shared/` and `renderer/` cannot use Node's globals.
declare const hasNodeTypes: false;
