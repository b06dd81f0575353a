// For Emscripten's linker: the one function that lib/core/platform_wasm.c imports.
/* global mergeInto, LibraryManager, Module */
mergeInto(LibraryManager.library, {
    lf_ask_host: function (name, descriptor, first, second, buffer, size) {
        return Module["askHost"](name, descriptor, first, second, buffer, size);
    },
});
