export { beforeTests as mochaGlobalSetup } from "../../scripts/before-tests";
