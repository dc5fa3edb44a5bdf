import * as cucumber from "@cucumber/cucumber";
import { register } from "./register";

register(cucumber);

export { workspaceOf } from "./register";
