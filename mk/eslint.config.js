// The build joins the scripts into one scope, so names are left to the type checker.
module.exports = [
    require("@eslint/js").configs.recommended,
    {
        languageOptions: { sourceType: "script", ecmaVersion: 2022 },
        rules: {
            "no-undef": "off",
            "no-unused-vars": ["error", { vars: "local" }],
            eqeqeq: "error",
            "prefer-const": "error",
            "no-restricted-properties": ["error", { property: "innerHTML", message: "Users' text stays text." }],
        },
    },
];
