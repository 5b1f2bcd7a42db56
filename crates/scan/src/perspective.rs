//! The projective map from a page to its picture.

pub struct Perspective {
    /// Takes the unit square to the picture.
    matrix: [[f32; 3]; 3],
    origin: [f32; 2],
    size: [f32; 2],
}

impl Perspective {
    /// Takes an upright rectangle to a quadrilateral. Both are given clockwise from the top left.
    pub fn new([origin, _, far, _]: [[f32; 2]; 4], [a, b, c, d]: [[f32; 2]; 4]) -> Self {
        let cross = |one: [f32; 2], other: [f32; 2]| one[0] * other[1] - one[1] * other[0];
        let (side, base) = ([b[0] - c[0], b[1] - c[1]], [d[0] - c[0], d[1] - c[1]]);
        // How far it is from being a parallelogram.
        let skew = [0, 1].map(|axis| a[axis] - b[axis] + c[axis] - d[axis]);
        let (g, h) = (cross(skew, base) / cross(side, base), cross(side, skew) / cross(side, base));
        let row = |axis: usize| [b[axis] * (1.0 + g) - a[axis], d[axis] * (1.0 + h) - a[axis], a[axis]];
        Self { matrix: [row(0), row(1), [g, h, 1.0]], origin, size: [far[0] - origin[0], far[1] - origin[1]] }
    }

    pub fn apply(&self, [x, y]: [f32; 2]) -> [f32; 2] {
        let (u, v) = ((x - self.origin[0]) / self.size[0], (y - self.origin[1]) / self.size[1]);
        let [x, y, depth] = self.matrix.map(|[a, b, c]| a * u + b * v + c);
        [x / depth, y / depth]
    }
}
