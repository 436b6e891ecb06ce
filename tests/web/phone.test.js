import { testFeatures } from "./features.js";
import { screens } from "./host.js";

testFeatures(screens.phone);
