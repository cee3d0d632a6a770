# Makes Unhinge's camera the scene's. Run it in Blender's Scripting workspace.
import bpy
from mathutils import Matrix

# Blender has z up, and its importers turn a model that has y up. Set this to False if yours was not turned.
TURN_Y_UP_TO_Z = True

data = bpy.data.cameras.new("Unhinge")
data.type = "PERSP"
data.sensor_fit = "VERTICAL"
data.sensor_height = 24
data.lens = 28.97056274847714
data.ortho_scale = 121.56035182397217
data.shift_x, data.shift_y = 0, -0.5628831362781173
data.clip_start, data.clip_end = 8.598080586210783, 2934.726500202786
data.dof.focus_distance = 146.7363250101393

place = Matrix(((0.8191520442889919, 0, 0.5735764363510459, 84.16449838256457),
                (0, 1, 0, 104.42427208174881),
                (-0.5735764363510459, 0, 0.8191520442889919, 137.19936060350952),
                (0, 0, 0, 1)))
turn = Matrix(((1, 0, 0, 0), (0, 0, -1, 0), (0, 1, 0, 0), (0, 0, 0, 1)))
camera = bpy.data.objects.new(data.name, data)
camera.matrix_world = turn @ place if TURN_Y_UP_TO_Z else place

scene = bpy.context.scene
scene.collection.objects.link(camera)
scene.camera = camera
scene.render.resolution_x, scene.render.resolution_y = 1920, 1080
scene.render.pixel_aspect_x = scene.render.pixel_aspect_y = 1
