in vec2 clip;
uniform mat3 rays;  // the direction through (x, y, 1) of clip space
uniform vec3 up;
out vec4 result;

void main() {
    vec3 ray = rays * vec3(clip, 1.0);
    float height = dot(ray, up) * inversesqrt(dot(ray, ray));
    float fromHorizon = abs(height) / (abs(height) + 0.3);
    vec3 pole = height > 0.0 ? vec3(0.33, 0.55, 0.86) : vec3(0.62, 0.68, 0.74);
    result = vec4(mix(vec3(0.89, 0.92, 0.95), pole, fromHorizon), 1.0);
}
