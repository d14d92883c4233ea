// `/// <reference types="sidef-js/client" />` lets TypeScript import any Sidef file. Its exports are then untyped.
declare module "*.sf";
declare module "*.sm";
