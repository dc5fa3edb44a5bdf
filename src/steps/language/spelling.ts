export { wordsLike } from "../../common/spelling";
