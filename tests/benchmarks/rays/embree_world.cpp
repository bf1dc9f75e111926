#include "embree_world.hpp"

#include <embree3/rtcore.h>

#include <cstring>
#include <limits>

namespace {

RTCDevice device() {
  static RTCDevice shared = rtcNewDevice("threads=1");
  return shared;
}

}  // namespace

EmbreeWorld::EmbreeWorld(std::span<const std::array<float, 4>> spheres)
    : scene_(rtcNewScene(device()), rtcReleaseScene) {
  RTCGeometry geometry = rtcNewGeometry(device(), RTC_GEOMETRY_TYPE_SPHERE_POINT);
  void* vertices = rtcSetNewGeometryBuffer(geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT4,
                                           sizeof spheres[0], spheres.size());
  std::memcpy(vertices, spheres.data(), spheres.size_bytes());
  rtcCommitGeometry(geometry);
  rtcAttachGeometry(scene_.get(), geometry);
  rtcReleaseGeometry(geometry);
  rtcCommitScene(scene_.get());
}

float EmbreeWorld::ray_length(const std::array<float, 3>& origin,
                              const std::array<float, 3>& direction) const {
  RTCIntersectContext context;
  rtcInitIntersectContext(&context);
  RTCRayHit query{};
  query.ray.org_x = origin[0];
  query.ray.org_y = origin[1];
  query.ray.org_z = origin[2];
  query.ray.dir_x = direction[0];
  query.ray.dir_y = direction[1];
  query.ray.dir_z = direction[2];
  query.ray.tfar = std::numeric_limits<float>::infinity();
  query.ray.mask = ~0U;
  query.hit.geomID = RTC_INVALID_GEOMETRY_ID;
  rtcIntersect1(scene_.get(), &context, &query);
  return query.ray.tfar;
}
