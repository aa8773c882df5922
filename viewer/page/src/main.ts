import "./protocol";
