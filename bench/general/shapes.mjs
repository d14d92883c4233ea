class Point {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  plus(other) {
    return new Point(this.x + other.x, this.y + other.y);
  }
}
class Shape {
  constructor(corner) {
    this.corner = corner;
  }
  score() {
    return this.area() + this.corner.x;
  }
}
class Square extends Shape {
  constructor(corner, side) {
    super(corner);
    this.side = side;
  }
  area() {
    return this.side * this.side;
  }
}
class Strip extends Shape {
  constructor(corner, length) {
    super(corner);
    this.length = length;
  }
  area() {
    return this.length;
  }
}
function apply(block, shapes) {
  let total = 0;
  for (const shape of shapes) total += block(shape);
  return total;
}
const shapes = Array.from({ length: 100 }, (_, i) =>
  i % 2 === 0 ? new Square(new Point(i, 0), i) : new Strip(new Point(0, i), i),
);
const step = new Point(1, 2);
let total = 0;
for (let round = Number(process.argv[2]); round > 0; round--) {
  total += apply((shape) => shape.score() % 7, shapes);
  for (const shape of shapes) shape.corner = shape.corner.plus(step);
}
console.log(total);
